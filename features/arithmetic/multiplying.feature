Feature: Multiplying
  Products are exact, however many digits they need.

  Background:
    Given a calculator

  Rule: Any number of numbers can be multiplied at once

    Scenario Outline: Multiplying <numbers>
      When I multiply <numbers>
      Then the result is <product>

      Examples:
        | numbers     | product |
        | 30 and 2    | 60      |
        | 2, 3 and 4  | 24      |
        | 1.1 and 1.1 | 1.21    |
        | -4 and 2.5  | -10     |
        | 9           | 9       |

  Rule: A product never overflows

    Scenario: Two numbers of twelve digits
      When I multiply 999999999999 and 999999999999
      Then the result is 999999999998000000000001
