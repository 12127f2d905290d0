Feature: Rounding
  Because numbers are exact, a half is really a half, and is rounded as you would expect.

  Background:
    Given a calculator

  Rule: Halves are rounded away from zero, unless you ask for the banker's way

    Scenario Outline: Rounding with <formula>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | formula              | answer |
        | round(2.5)           | 3      |
        | round(-2.5)          | -3     |
        | round(1.005, 2)      | 1.01   |
        | round(1250, -2)      | 1300   |
        | round_even(2.5)      | 2      |
        | round_even(0.135, 2) | 0.14   |

  Rule: Floor goes down, ceil goes up, and trunc drops the decimals

    Scenario Outline: Cutting with <formula>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | formula                | answer |
        | floor(-2.5)            | -3     |
        | ceil(10 * (0.1 + 0.2)) | 3      |
        | trunc(-2.5)            | -2     |

  Rule: The number of decimals is a whole number of sensible size

    Scenario Outline: Rounding to <decimals> decimals
      When I enter "round(1/3, <decimals>)"
      Then I am told "<why>"

      Examples:
        | decimals | why                                           |
        | 1.5      | The number of decimals must be whole, not 1.5 |
        | 1e12     | size limit                                    |
