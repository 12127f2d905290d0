Feature: An invoice with VAT for each rate
  A discount on the whole invoice lowers the VAT at each rate, so it is spread over the lines first.

  Background:
    Given the rules in "vat-invoice.rules"
    And the input lines is:
      | price  | qty | vat |
      | 19.99  | 3   | 19% |
      | 12.50  | 1   | 7%  |
      | 0.3333 | 100 | 19% |

  Scenario: Ten euros off
    Given the input discount is 10
    Then the rule shares gives {5.67, 1.18, 3.15}
    And the rule breakdown gives:
      | rate | net   | tax   |
      | 7%   | 11.32 | 0.79  |
      | 19%  | 84.48 | 16.05 |
    And the rule total gives 112.64

  Scenario: The discount may be the whole invoice, but no more
    Given the input discount is 105.80
    Then the rule total gives 0
    When the input discount is 105.81
    Then the rule total is refused with "The discount is more than the invoice."

  Scenario: Half a cent is rounded up, in a line and in the VAT
    Given the input lines is:
      | price | qty | vat |
      | 1.365 | 1   | 19% |
      | 0.134 | 1   | 19% |
    Then the rules give:
      | amounts      | tax  |
      | {1.37, 0.13} | 0.29 |

  Scenario: These examples are enough
    Then the rules have no warnings
    And the examples in this file would notice any slip
