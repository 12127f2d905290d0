@command
Feature: What a change of rules affects
  Run last month's orders on the new rules and on the old. The summary never makes a change look smaller than it is.

  Rule: --against shows only the cases that a change of rules affects

    Background:
      Given a file "new.rules":
        """
        input net
        rate = ifs(net > 1000, refuse("Ask for a quote."), net >= 100, 21%, 19%)
        total = net + tax
        tax = round(net * rate, 2)
        """
      And a file "old.rules":
        """
        input net
        total = net + tax
        tax = round(net * 19%, 2)
        """
      And a file "orders.csv":
        """
        net
        10
        100
        2000
        """

    Scenario: For a person
      When I run `calculator --rules new.rules --against old.rules --input orders.csv total`
      Then it prints:
        """
        case 2 (line 3): first differs in tax
          tax = 21, was 19
          total = 121, was 119

        case 3 (line 4): now refused, in rate: Ask for a quote.
          total was 2380
        """
      And it complains:
        """
        2 of 3 cases changed.
          total: 130.9 before, 132.9 after (+2)
        Not in the totals: 1 refused by one file.
          Now refused: 1 case, in which total was 2380 in all.
        """

    Scenario: Every digit of a total is right
      Given a file "thirds.rules":
        """
        input net
        total = 1 / 3
        """
      When I run `calculator --rules thirds.rules --against old.rules --input orders.csv`
      Then it complains that "2510.9 before, 1 after (-2509.9)"

    Scenario: With a decimal comma
      Given a file "double.rules":
        """
        input net
        total = net * 2
        """
      And a file "triple.rules":
        """
        input net
        total = net * 3
        """
      When I run `calculator --decimal-comma --rules triple.rules --against double.rules net=1,5`
      Then it complains that "total: 3 before, 4,5 after (+1,5)"

    Scenario: For a program
      When I run `calculator --rules old.rules --against new.rules --input orders.csv --json`
      Then it prints:
        """
        {"case":2,"values":{"total":119,"tax":19},"before":{"total":121,"tax":21}}
        {"case":3,"values":{"total":2380,"tax":380},"before":{"error":{"kind":"refused","message":"Ask for a quote.","rule":"rate"}}}
        """

  Rule: The summary leads with the final results, and adds up no rates or dates

    Scenario: A new tax rate, and longer to pay
      Given a file "old.rules":
        """
        input net, ordered = date("2026-03-01")
        rate = 19%
        due = ordered + 14
        total = net * (1 + rate)
        """
      And a file "new.rules":
        """
        input net, ordered = date("2026-03-01")
        rate = 21%
        due = ordered + 30
        total = net * (1 + rate)
        fee = 5
        """
      And a file "orders.csv":
        """
        net
        100
        200
        """
      When I run `calculator --rules new.rules --against old.rules --input orders.csv`
      Then it complains:
        """
        2 of 2 cases changed.
          due: changed in 2 cases
          total: 357 before, 363 after (+6)
          rate: changed in 2 cases; on average 0.19 before, 0.21 after (+0.02)
        Not compared, since only one file has them: fee.
        """

    Scenario: A fee of a few cents is still an amount, and a percentage is not
      Given a file "old.rules":
        """
        input net
        fee = net * 1%
        share = fee / net * 100
        """
      And a file "new.rules":
        """
        input net
        fee = net * 2%
        share = fee / net * 100
        """
      When I pipe this into `calculator --rules new.rules --against old.rules --input -`:
        """
        net
        10
        30
        """
      Then it complains that "fee: 0.4 before, 0.8 after (+0.4)"
      And it complains that "share: changed in 2 cases; on average 1 before, 2 after (+1)"

  Rule: Nothing hides a change

    Background:
      Given a file "old.rules":
        """
        input qty
        price = table "prices.csv"
        total = price * qty
        each = total / qty
        postage = 4
        """
      And a file "new.rules":
        """
        input qty
        price = table "prices.csv"
        total = price * qty
        each = total / qty
        postage = 5
        """
      And a file "prices.csv":
        """
        qty >=,price
        0,2.50
        """

    Scenario: Both files refuse another rule
      When I run `calculator --rules new.rules --against old.rules qty=0`
      Then what it prints includes "postage = 5, was 4"
      And what it prints includes "each is refused by both"
      And it complains that "1 of 1 case changed."

    Scenario: The same for a program
      When I run `calculator --rules new.rules --against old.rules qty=0 each postage --json`
      Then what it prints includes '"values":{"postage":5},"before":{"postage":4,"error":'

    Scenario: Both files read one price list
      When I run `calculator --rules new.rules --against old.rules qty=2`
      Then it complains that "Both sides read the same prices.csv, so a change there cannot show."
      And it complains that "price: changed in 0 cases; on average 2.5 before, 2.5 after"

    Scenario: A bad row ends the run
      When I pipe this into `calculator --rules new.rules --against old.rules --input -`:
        """
        qty,item
        1,glue
        2,nails,long
        3,tape
        """
      Then it complains that "The run stopped after case 2, so any later cases were not compared."
