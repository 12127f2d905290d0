@command
Feature: Running a rule file on JSON
  With --input, each case is a JSON object with a field for each input.

  Background:
    Given a file "tax.rules":
      """
      input net, rate = 19%
      total = net + tax
      tax = round(net * rate, 2)
      """

  Rule: Cases come as a JSON object, an array of them, or one to a line

    Scenario: An array, saved by a Windows program
      Given the shop's rule file
      And a file "orders.json" saved as UTF-16 and a mark with Windows line endings:
        """
        [ { "lines": [{ "price": 4.99, "qty": 10 }],
            "country": "DE", "ordered": "2026-12-19", "coupon": "WINTER" },
          { "lines": [], "country": "FR", "ordered": "2026-12-19", "note": "] } \" {" } ]
        """
      When I run `calculator --rules pricing.rules --input orders.json --json total net`
      Then it prints:
        """
        {"case":1,"values":{"total":50.78,"net":47.41}}
        {"case":2,"values":{"total":0.00,"net":0.00}}
        """

    Scenario: Objects laid out in any way, one after another
      When I pipe this into `calculator --rules tax.rules --input - total`:
        """
        {"net": 100}
        {"customer":
        {"net": 999},
        "net": 200}
        """
      Then it prints:
        """
        119
        238
        """

    Scenario: Each case is answered as it arrives
      Given the only window is running `calculator --rules tax.rules --input - rate=10% total`
      When I write '{"net": 100, "rate": 0.5}' to the only window and wait
      Then it prints "110"

  Rule: A bad case is named, and ends the run unless it is told to keep going

    Background:
      Given a file "cases.jsonl":
        """
        {"net": "ten"}
        {"net": 10
        {"rate": 0.1}
        {"net": 10}
        """

    Scenario: Stopping
      When I run `calculator --rules tax.rules --input cases.jsonl`
      Then it prints nothing
      And it complains that 'case 1: error: A number is wanted here, not the text "ten". It comes from the input net.'
      And it ends with status 1

    Scenario: Keeping going
      When I run `calculator --rules tax.rules --input cases.jsonl --json --keep-going total`
      Then what it prints includes '{"case":2,"error":{"kind":"syntax","message":"This is not valid JSON at the field'
      And what it prints includes 'on line 2.","rule":"total"}}'
      And what it prints includes '{"case":4,"values":{"total":11.9}}'
      And it ends with status 1

    Scenario: An array that was cut short
      When I pipe this into `calculator --rules tax.rules --input - total`:
        """
        [{"net": 10},
        """
      Then it prints "11.9"
      And it complains that "case 2: error: The JSON ends before its array is closed."
