Feature: The shop's page
  The stationer's staff fill in an order, and see its price worked out from their own rule file.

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
      And the page shows "47.41 - 4.74 + 0.00 + 8.11"
      And the page shows "vat because country is DE 19%"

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
