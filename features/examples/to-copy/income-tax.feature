Feature: An income tax whose bands change by date
  The day of payment decides which bands apply.

  Background:
    Given the rules in "income-tax.rules"

  Scenario: The same income on each side of the new tax year
    Then the rules give:
      | income    | paid_on    | tax       |
      | 12,000    | 2025-04-06 | 0         |
      | 60,000.99 | 2026-04-05 | 11,600.39 |
      | 60,000.99 | 2026-04-06 | 11,690.41 |

  Scenario: These examples are enough
    Then the rules have no warnings
    And the examples in this file would notice any slip
