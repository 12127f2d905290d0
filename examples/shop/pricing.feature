Feature: Prices at the stationer's
  The staff keep these examples. They run against pricing.rules, the very file that the service loads.

  Background:
    Given the rules in "pricing.rules"
    And the input lines is:
      | price | qty |
      | €4.99 | 10  |

  Scenario: Ten notebooks, wherever they go
    Then the rules give:
      | country | ordered    | coupon | rebate | tax   | total  |
      | DE      | 2026-12-19 | WINTER | €4.74  | €8.11 | €50.78 |
      | DE      | 2027-01-01 | WINTER | €0.00  | €9.01 | €56.42 |
      | FR      | 2026-12-19 |        | €0.00  | €9.48 | €56.89 |

  Scenario: Postage goes by weight and country, and is taxed
    Then the rules give:
      | country | ordered    | weight | postage | total  |
      | DE      | 2026-12-19 | 2      | €4.90   | €62.25 |
      | FR      | 2026-12-19 | 2.1    | €14.90  | €74.77 |

  Scenario: Every discount and every tax rate has an example
    Given the input lines is:
      | price | qty |
      | €1.00 | 9   |
      | €1.00 | 10  |
      | €1.00 | 50  |
    Then the rules give:
      | country | ordered    | coupon | weight | net    | total  |
      | DE      | 2026-12-31 | WINTER |        | €63.50 | €68.01 |
      | FR      | 2026-12-31 |        | 1      | €63.50 | €88.08 |
    And the input country is IT
    And the rule tax is refused with "We do not deliver to IT yet."
    And the input weight is 31
    And the rule postage is refused with "We send parcels of up to 30 kg."
    And every rule and branch has been tried

  Scenario: Nobody can order less than nothing
    Given the input lines is:
      | price | qty |
      | €4.99 | -5  |
    Then the rule total is refused with "must be a whole number >= 1"
