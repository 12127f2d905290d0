Feature: Mistakes
  When the calculator cannot answer, it says where the trouble is and what to do about it.

  Background:
    Given a calculator

  Rule: A mistake has a place

    Scenario Outline: Pointing into <formula>
      When I enter "<formula>"
      Then the mistake is the "<text>" at column <column>
      And I am told "<advice>"

      Examples:
        | formula   | text  | column | advice                 |
        | (1 + 2    | (     | 1      | never closed           |
        | 1 + 2)    | )     | 6      | closes nothing         |
        | 1 +* 2    | *     | 4      | A value is missing     |
        | 2 3       | 3     | 3      | An operator is missing |
        | 1 + 1.2.3 | 1.2.3 | 5      | one decimal mark       |
        | 1 + 4 / 0 | /     | 7      | Cannot divide by zero  |

  Rule: A misspelt name gets a suggestion

    Scenario: A variable
      Given I have entered "price = 20"
      When I enter "prise * 2"
      Then I am told '"prise" is not a known name. Did you mean "price"?'

    Scenario: A name like no other
      When I enter "weight * 2"
      Then I am told "Give it a value first, as in weight = 1."

    Scenario: An operation
      When I enter "mulitply(2, 3)"
      Then I am told '"mulitply" operation not supported. Did you mean "multiply"?'

    Scenario: An operation like no other
      When I perform "something-weird" with 1 and 2
      Then I am told '"something-weird" operation not supported.'
      And the mistake is of the kind "unknown-operation"

  Rule: An operation says how it is used

    Scenario Outline: Misusing one in <formula>
      When I enter "<formula>"
      Then I am told "<advice>"

      Examples:
        | formula        | advice                                  |
        | sqrt 4         | write sqrt(4)                           |
        | sqrt(4, 9)     | takes 1 argument, but was given 2       |
        | round(1, 2, 3) | takes 1 to 2 arguments, but was given 3 |
        | add 1 2 3      | write add(1, 2, 3)                      |
        | max 100 200    | write max(100, 200)                     |
        | add 1, pi      | write add(1, pi)                        |

  Rule: A way of writing from elsewhere gets our way of writing it

    Scenario Outline: Writing <formula>
      Given I have entered "n = 3"
      When I enter "<formula>"
      Then I am told "<advice>"

      Examples:
        | formula                 | advice               |
        | sum(i for i in 1 to n)  | write sequence(n)    |
        | sum(i for i in 1 to 10) | write sequence(n)    |
        | 2 x (n + 1)             | to multiply, write * |
        | 2 x n                   | to multiply, write * |
        | n x 2                   | to multiply, write * |
