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
    Then the rules give:
      | shares             | net   | tax   | total  |
      | {5.67, 1.18, 3.15} | 95.80 | 16.84 | 112.64 |

  Scenario: The discount cannot be more than the invoice
    Given the input discount is 105.81
    Then the rule total is refused with "The discount is more than the invoice."
