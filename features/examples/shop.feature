Feature: The shop's service
  The stationer's developers run the staff's rule file behind a small web service.

  Rule: An order gets its amounts, and a bad one is told what is wrong

    Scenario: Ten notebooks with the winter coupon
      When I ask the shop for a quote:
        """
        { "lines": [{ "price": 4.99, "qty": 10 }], "country": "DE", "ordered": "2026-12-19", "coupon": "WINTER" }
        """
      Then the shop answers:
        """
        {"total":50.78,"net":47.41,"rebate":4.74,"tax":8.11}
        """

    Scenario Outline: An order with <what>
      When I ask the shop for a quote:
        """
        <order>
        """
      Then the shop refuses the order, saying '<why>'

      Examples:
        | what                | order                                       | why                            |
        | no country          | { "lines": [] }                             | The input "country" is missing |
        | a quantity in words | { "lines": [{ "price": 1, "qty": "ten" }] } | It comes from line.qty         |
        | its end cut off     | { "lines": [                                | cannot be read as JSON         |
        | no fields at all    | 42                                          | A record with a field for each |

  Rule: The page shows the total with its working

    Scenario: Filling in an order
      When I fill in the shop's page:
        | field           | text       |
        | Price of item 1 | 4.99       |
        | Quantity        | 10         |
        | Country         | DE         |
        | Date of order   | 2026-12-19 |
        | Coupon          | WINTER     |
      Then the page shows "Total: 50.78"
      And the page shows "total = net - rebate + tax = 47.41 - 4.74 + 8.11 = 50.78"

  Rule: What a person types stays text

    Scenario Outline: Typing a script into <field>
      When I fill in the shop's page:
        | field   | text                        |
        | Country | DE                          |
        | <field> | "><script>alert(1)</script> |
      Then the page shows "<script>alert(1)</script>"
      And the field "<field>" still holds '"><script>alert(1)</script>', as text

      Examples:
        | field   |
        | Coupon  |
        | Country |
