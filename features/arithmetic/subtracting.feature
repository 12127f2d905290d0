Feature: Subtracting
  Start with the first number, and take the others away one by one.

  Background:
    Given a calculator

  Rule: Each later number is taken from the first

    Scenario Outline: Subtracting <numbers>
      When I subtract <numbers>
      Then the result is <left>

      Examples:
        | numbers            | left |
        | 100, 20, 10 and 20 | 50   |
        | 0.3 and 0.1        | 0.2  |
        | 5 and 8            | -3   |
        | 5 and -8           | 13   |

  Rule: With nothing to take away, the number stays as it is

    Scenario: Subtracting a single number
      When I subtract 7
      Then the result is 7
