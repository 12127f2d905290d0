Feature: Records, and values that are missing
  A program sends an order as a record. A formula reads its fields with a dot.

  Background:
    Given a calculator
    And the program has sent order:
      """
      { "customer": { "country": "DE" },
        "coupon": null,
        "lines": [ { "price": 4.99, "qty": 10 }, { "price": 20, "qty": "two" } ] }
      """

  Rule: A dot reads a field, in any letter case; on a list it reads that field of every item

    Scenario Outline: Reading <formula>
      When I enter "<formula>"
      Then the result is shown as '<shown>'

      Examples:
        | formula                | shown           |
        | Order.Customer.Country | DE              |
        | order.customer         | {country: "DE"} |
        | order.lines.price      | {4.99, 20}      |

    Scenario: A misspelt field
      When I enter "order.custmer.country"
      Then I am told 'There is no field "custmer". Did you mean "customer"?'

  Rule: Null is never taken for zero

    Scenario: Calculating with a coupon that is not there
      When I enter "100 - order.coupon"
      Then I am told '"coupon" is null. Give it a default with ??'

    Scenario: It is still named after it has been passed on
      Given I have entered "less(amount, off) = amount - off"
      When I enter "less(100, order.coupon)"
      Then I am told '"coupon" is null'

    Scenario: Null can be compared with anything
      When I enter 'order.coupon == null and order.coupon != "WINTER" and 0 != order.coupon'
      Then the result is true

  Rule: ?? gives a default for what is null or missing

    Scenario Outline: A default in <formula>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | formula                   | answer |
        | 100 - (order.coupon ?? 0) | 100    |
        | order.gift.fee ?? 2       | 2      |
        | coalesce(order.coupon, 3) | 3      |

  Rule: A value of the wrong kind is traced to its field

    Scenario: A quantity in words
      Given I have entered "twice(n) = 2n"
      When I enter "sum(twice(line.qty) for line in order.lines)"
      Then I am told 'not the text "two". It comes from line.qty.'
