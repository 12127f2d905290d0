Feature: Other ways to write a formula
  Formulas from a spreadsheet or from a programmer work as they are.

  Background:
    Given a calculator

  Rule: Tests and choices can be written either way

    Scenario Outline: <formula>
      Given I have entered "qty = 12"
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | formula                          | answer |
        | =IF(qty = 12, 1, 0)              | 1      |
        | IF(AND(qty > 0, qty < 10), 1, 2) | 2      |
        | OR(qty < 0, NOT(qty = 5))        | true   |
        | qty > 0 && !(qty > 99)           | true   |
        | qty >= 10 ? 5% : 0               | 0.05   |

  Rule: Operations answer to the names that spreadsheets use

    Scenario Outline: Calling <formula>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | formula             | answer |
        | Pow(2, 10)          | 1024   |
        | AVERAGE(1, 2, 6)    | 3      |
        | CEILING(4.42, 0.05) | 4.45   |
        | FLOOR(-4.42, -0.05) | -4.4   |
        | 20% of 150          | 30     |

    Scenario: A negative step suits any amount up to zero
      Then "floor(0, -2)" now gives "0"

  Rule: A name in square brackets can have any characters

    Scenario: A column heading as a name
      Given I have entered "[Unit Price] = 4.50"
      When I enter "[unit price] * 2"
      Then the result is 9

  Rule: Text needs quotes, single or double

    Scenario: Comparing a country
      Given I have entered "country = 'DE'"
      When I enter 'country == "DE"'
      Then the result is true

    Scenario: Forgetting the quotes
      Given I have entered "country = 'DE'"
      When I enter "country == DE"
      Then I am told 'If it is text, put it in quotes: "DE". Give it a value'

  Rule: What spreadsheets and programmers read differently is refused

    Scenario Outline: Refusing <formula>
      When I enter "<formula>"
      Then I am told "<advice>"

      Examples:
        | formula          | advice                               |
        | 1 & 2            | concat(a, b)                         |
        | 1 << 4           | write x * 2^n                        |
        | 100 * (1 <= 50)  | write if(test, 1, 0)                 |
        | ceiling(4.4, -1) | for step -1: it needs a step above 0 |
        | floor(4.4, 0)    | Cannot divide by zero                |

  Rule: Your own names come before the calculator's newer words

    Scenario Outline: After <definition>
      Given I have entered "<definition>"
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | definition        | formula      | answer |
        | in = 2.54         | 5 in         | 12.7   |
        | switch(x) = -x    | switch(2)    | -2     |
        | coalesce(x) = -x  | coalesce(2)  | -2     |
        | log10(x) = -x     | log10(2)     | -2     |
        | count = 3         | count(2 + 1) | 9      |
        | pow(a, b) = a + b | pow(2, 3)    | 5      |
        | ifs(a) = a        | ifs(1)       | 1      |

    Scenario: The standard operation comes back when yours is forgotten
      Given I have entered "pow(a, b) = a + b"
      And I have entered "square(x) = pow(x, 2)"
      And I have entered "square(5)"
      When I forget "pow"
      Then "square(5)" now gives "25"
