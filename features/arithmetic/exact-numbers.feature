Feature: Exact numbers
  Many programs think that 0.1 + 0.2 is 0.30000000000000004, or that two billion and a bit is negative.
  This calculator works with fractions, as you would on paper, and rounds only what it shows.

  Background:
    Given a calculator

  Rule: Sums, differences, products, quotients and whole powers are exact

    Scenario Outline: Working out <formula>
      When I enter "<formula>"
      Then the result is <answer>
      And the result is exact

      Examples:
        | formula             | answer     |
        | 0.1 + 0.2           | 0.3        |
        | 1/3 * 3             | 1          |
        | 2147483647 + 1      | 2147483648 |
        | 10^100 + 1 - 10^100 | 1          |

  Rule: Whole numbers are shown in full, and others to twenty digits

    Scenario Outline: Showing <formula>
      When I enter "<formula>"
      Then the result is shown as "<shown>"

      Examples:
        | formula   | shown                           |
        | 2^100     | 1267650600228229401496703205376 |
        | 2/3       | 0.66666666666666666667          |
        | 2.50 * 3  | 7.5                             |
        | 10^30 / 3 | 3.3333333333333333333e29        |
        | 1 / 10^8  | 1e-8                            |
