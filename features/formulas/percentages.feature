Feature: Percentages
  Percent works as it does on a till.

  Background:
    Given a calculator

  Rule: Adding or subtracting a percentage changes the amount by that share

    Scenario Outline: <what>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | what                      | formula         | answer |
        | A tip                     | 200 + 10%       | 220    |
        | A discount                | 200 - 10%       | 180    |
        | A discount, and then tax  | 200 - 10% + 20% | 216    |
        | A tip, and then a voucher | 100 + 10% - 5   | 105    |

  Rule: Anywhere else, a percentage is so many hundredths

    Scenario Outline: Hundredths in <formula>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | formula   | answer |
        | 200 * 10% | 20     |
        | 100 / 50% | 200    |
        | 10% + 20% | 0.3    |

  Rule: Between two values, % gives the remainder, as programmers expect

    Scenario Outline: The remainder of <formula>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | formula | answer |
        | 7 % 3   | 1      |
        | 7 % -3  | -2     |
