Feature: A loan schedule
  Each month's interest is on what was owed the month before.

  Background:
    Given the rules in "loan.rules"

  Scenario: A short loan and a mortgage
    Then the rules give:
      | loan    | rate | months | payment | total_interest |
      | 1,000   | 12%  | 3      | 340.02  | 20.07          |
      | 250,000 | 4.5% | 480    | 1123.91 | 289,472.89     |
