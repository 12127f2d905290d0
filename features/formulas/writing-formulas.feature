Feature: Writing formulas
  Formulas are read as they are in school.

  Background:
    Given a calculator

  Rule: Powers come first, then multiplying and dividing, then adding and subtracting

    Scenario Outline: The order in <formula>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | formula     | answer |
        | 2 + 3 * 4   | 14     |
        | (2 + 3) * 4 | 20     |
        | 8 / 4 / 2   | 1      |
        | -2^2        | -4     |
        | 2^3^2       | 512    |
        | 2^-1        | 0.5    |

  Rule: Values side by side are multiplied

    Scenario Outline: No times sign in <formula>
      Given I have entered "x = 3"
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | formula        | answer |
        | 2(3 + 4)       | 14     |
        | (1 + 1)(2 + 2) | 8      |
        | 2x^2           | 18     |
        | x(x + 1)       | 12     |

  Rule: Where people disagree about a formula, the calculator does not guess

    Scenario: The puzzle that goes round the internet
      When I enter "6/2(1+2)"
      Then I am told "Write (6/2)*(1+2) or 6/(2*(1+2))"
      And the mistake is of the kind "ambiguous"

  Rule: Notes, spare equals signs and letter case make no difference

    Scenario Outline: Three, written as <formula>
      When I enter "<formula>"
      Then the result is 3

      Examples:
        | formula         |
        | 1 + 2 # the tip |
        | =1+2            |
        | 1+2=            |
        | MAX(1, 3)       |

  Rule: Programmers can write in hexadecimal and binary

    Scenario: Mixing the two
      When I enter "0xFF + 0b101"
      Then the result is 260
