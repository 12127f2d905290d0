Feature: A loan schedule
  Each month's interest is on what was owed the month before.

  Background:
    Given the rules in "loan.rules"

  Scenario: The last payment clears the balance
    Given the input loan is 1,000
    And the input rate is 12%
    And the input months is 3
    Then the rule schedule gives:
      | month | paid   | interest | balance |
      | 1     | 340.02 | 10.00    | 669.98  |
      | 2     | 340.02 | 6.70     | 336.66  |
      | 3     | 340.03 | 3.37     | 0       |

  Scenario: Short and long loans
    Then the rules give:
      | loan     | rate | months | payment  | total_interest | # note                    |
      | 250,000  | 4.5% | 480    | 1,123.91 | 289,472.89     | forty years               |
      | 1,000.50 | 12%  | 1      | 1,010.51 | 10.01          | half a cent is rounded up |

  Scenario: These examples are enough
    Then the rules have no warnings
    And the examples in this file would notice any slip
