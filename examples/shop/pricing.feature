Feature: Prices at the stationer's
  The staff keep these examples. They run against pricing.rules, the very file that the service loads.

  Background:
    Given the rules in "pricing.rules"
    And the input country is DE
    And the input ordered is 2026-12-19
    And the input lines is:
      | price | qty |
      | €4.99 | 10  |

  Scenario: Ten notebooks, with and without the winter coupon
    Then the rules give:
      | country | ordered    | coupon | rebate | tax   | total  |
      | DE      | 2026-12-31 | WINTER | €4.74  | €8.11 | €50.78 |
      | DE      | 2027-01-01 | WINTER | €0.00  | €9.01 | €56.42 |
      | FR      | 2026-12-19 |        | €0.00  | €9.48 | €56.89 |

  Scenario: The discount starts at 10 of an item, and doubles at 50
    Given the input lines is:
      | price | qty |
      | €1.00 | 9   |
      | €1.00 | 10  |
      | €4.99 | 49  |
      | €1.00 | 50  |
    Then the rule items gives:
      | qty | amount  |
      | 9   | €9.00   |
      | 10  | €9.50   |
      | 49  | €232.28 |
      | 50  | €45.00  |

  Scenario: Postage goes by weight and country, and is taxed
    Then the rules give:
      | country | weight | postage | total  |
      | DE      | 2      | €4.90   | €62.25 |
      | FR      | 2.1    | €14.90  | €74.77 |

  Scenario Outline: Half a cent of <what> is rounded up
    Given the input coupon is <coupon>
    And the input lines is:
      | price   | qty |
      | <price> | 1   |
    Then the rule <what> gives <rounded>

    Examples:
      | price | coupon | what   | rounded |
      | €0.45 | WINTER | rebate | €0.05   |
      | €1.50 |        | tax    | €0.29   |

  Scenario: We refuse what we cannot send or sell
    Given the input weight is 31
    Then the rule total is refused with "That is too heavy for us to send."
    When the input lines is:
      | price | qty |
      | €4.99 | -5  |
    Then the rule total is refused with "must be a whole number >= 1"

  Scenario: These examples are enough
    Then the rules have no warnings
    And the tables have no gaps
    And the examples in this file would notice any slip
