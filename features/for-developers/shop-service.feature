Feature: The shop's service
  The stationer's developers run the staff's rule file behind POST /quotes.

  Rule: An order gets its amounts, and a bad one is told what is wrong

    Scenario: Ten notebooks with the winter coupon
      When I ask the shop for a quote:
        """
        { "lines": [{ "price": 4.99, "qty": 10 }], "country": "DE", "ordered": "2026-12-19", "coupon": "WINTER" }
        """
      Then the shop answers:
        """
        {"total":50.78,"net":47.41,"items":[{"qty":10,"price":4.99,"amount":47.41}],"rebate":4.74,"postage":0.00,"tax":8.11,"vat":0.19}
        """

    Scenario Outline: An order with <what>
      When I ask the shop for a quote:
        """
        <order>
        """
      Then the shop refuses the order, saying '<why>'

      Examples:
        | what                | order                                          | why                              |
        | no country          | { "lines": [] }                                | The input "country" is missing   |
        | a quantity in words | { "lines": [{ "price": 1, "qty": "ten" }] }    | lines.qty must be a whole number |
        | an Italian address  | { "lines": [], "country": "IT" }               | country must be DE or FR         |
        | its end cut off     | { "lines": [                                   | cannot be read as JSON           |
        | no fields at all    | 42                                             | cannot be read as JSON           |
        | too much weight     | { "lines": [], "country": "DE", "weight": 99 } | too heavy                        |

    Scenario: Every bad field is named at once
      When I ask the shop for a quote:
        """
        { "lines": [{ "price": 1, "qty": 2 }, { "price": -1, "qty": "ten" }], "country": "IT", "ordered": "2026-12-19" }
        """
      Then the shop says that the bad fields are lines[1].price, lines[1].qty, country

    Scenario: So is everything that is missing
      When I ask the shop for a quote:
        """
        { "lines": [{ "price": -1 }] }
        """
      Then the shop says that the bad fields are lines[0].price, lines[0].qty, country
