Feature: Showing the working
  Anyone can ask why a total is what it is, and check the answer by hand.

  Rule: Each rule shows its formula, the same with the values put in, and its result

    Scenario: Why is it 50.78?
      Given the rules:
        """
        input lines, country, ordered, coupon
        total = net - rebate + tax
        net = sum(line_total(line) for line in lines)
        rebate = if(coupon = "WINTER" and ordered <= "2026-12-31", round(10% of net, 2), 0)
        tax = round((net - rebate) * switch(country, "DE", 19%, "FR", 20%), 2)
        line_total(line) = round(line.price * line.qty * (1 - discount(line.qty)), 2)
        discount(qty) = ifs(qty >= 50, 10%,
                            qty >= 10, 5%,
                            0)
        """
      And the input lines is:
        | price | qty |
        | 4.99  | 10  |
      And the input country is "DE"
      And the input ordered is 2026-12-19
      And the input coupon is "WINTER"
      Then the rule total gives 50.78
      And the working of total is:
        """
        total = net - rebate + tax = 47.41 - 4.74 + 8.11 = 50.78
          net = sum(line_total(line) for line in lines) = sum({47.41}) = 47.41
          rebate = if(coupon = "WINTER" and ordered <= "2026-12-31", round(10% of net, 2), 0) = if("WINTER" = "WINTER" and "2026-12-19" <= "2026-12-31", round(10% of 47.41, 2), …) = 4.74
          tax = round((net - rebate) * switch(country, "DE", 19%, "FR", 20%), 2) = round((47.41 - 4.74) * switch("DE", "DE", 19%, "FR", …), 2) = 8.11
          line_total({price: 4.99, qty: 10}) = round(line.price * line.qty * (1 - discount(line.qty)), 2) = round(4.99 * 10 * (1 - 0.05), 2) = 47.41
            discount(10) = ifs(qty >= 50, 10%, qty >= 10, 5%, 0) = ifs(10 >= 50, …, 10 >= 10, 5%, …) = 0.05
        """

  Rule: A rule is shown once, and a branch that was not taken is left out

    Background:
      Given the rules:
        """
        net = 40
        total = net + tax + if(net > 50, 0, postage)
        tax = net / 4
        postage = if(net > 20, small, iferror(large, 9))
        small = 3
        large = 1 / 0
        safe = iferror(large, small)
        """

    Scenario: A small parcel
      Then the working of net and total is:
        """
        total = net + tax + if(net > 50, 0, postage) = 40 + 10 + if(40 > 50, …, 3) = 53
          net = 40
          tax = net / 4 = 40 / 4 = 10
          postage = if(net > 20, small, iferror(large, 9)) = if(40 > 20, 3, …) = 3
            small = 3
        """

    Scenario: A rule that failed and was passed over
      Then the working of safe is:
        """
        safe = iferror(large, small) = iferror(large, 3) = 3
          (large failed, and that was hidden: Cannot divide by zero. Check the divisor.)
          small = 3
        """

  Rule: The working stays short, however long the order

    Scenario: Eight prices
      Given the rules:
        """
        input prices
        total = sum(gross(price) for price in prices)
        gross(net) = net * factor
        factor = 2
        """
      And the input prices is {1, 1, 3, 4, 5, 6, 7, 8}
      Then the working of total is:
        """
        total = sum(gross(price) for price in prices) = sum({2, 2, 6, 8, … 4 more}) = 70
          factor = 2
          gross(1) = net * factor = 1 * 2 = 2
          gross(3) = net * factor = 3 * 2 = 6
        """

    Scenario Outline: <what> is cut short
      Given the rules:
        """
        input a
        b = a ?? 0
        """
      And the input a is <value>
      Then in the working of b, the formula becomes '<shown> ?? 0'

      Examples:
        | what                     | value                                                               | shown                                                           |
        | A list past six          | {1, 2, 3, 4, 5, 6, 7}                                               | {1, 2, 3, 4, … 3 more}                                          |
        | No list of six           | {1, 2, 3, 4, 5, 6}                                                  | {1, 2, 3, 4, 5, 6}                                              |
        | A deep record            | {"a": {"b": {"c": 1}}, "d": 2}                                      | {a: {b: {…}}, d: 2}                                             |
        | No note of sixty letters | Please leave the parcel with the neighbour at number twelve.        | "Please leave the parcel with the neighbour at number twelve."  |
        | A long note              | Please leave the parcel with the neighbour at number twelve, thanks | "Please leave the parcel with the neighbour at number twelve,…" |

  Rule: Values are shown so that they cannot be misread

    Scenario: A line break in a note
      Given the rules:
        """
        input order
        note = order.note ?? ""
        """
      And the input order is {"note": "Ring\ntwice"}
      Then in the working of note, the formula becomes '"Ring twice" ?? ""'

    Scenario: A list with a decimal comma
      Given the rules use a decimal comma
      And the rules:
        """
        prices = {2,5; 4}
        total = sum(prices)
        """
      Then in the working of total, the formula becomes "sum({2,5; 4})"

    Scenario: A call with two arguments
      Given the rules:
        """
        total = cost(3, 4) + 1
        cost(price, qty) = price * qty
        """
      Then the working of total is:
        """
        total = cost(3, 4) + 1 = 12 + 1 = 13
          cost(3, 4) = price * qty = 3 * 4 = 12
        """

  Rule: The working shows the calculation that gave the answer

    Scenario: A close call that needed more digits
      Given the rules:
        """
        gap = exp(200) + 1 - exp(200)
        fee = twice(2) + if(gap > 0.5, 1, 0)
        twice(n) = 2 * n
        """
      Then the working of fee is:
        """
        fee = twice(2) + if(gap > 0.5, 1, 0) = 4 + if(1 > 0.5, 1, …) = 5
          gap = exp(200) + 1 - exp(200) = 1
          twice(2) = 2 * n = 2 * 2 = 4
        """

    Scenario: A call that failed and was passed over
      Given the rules:
        """
        each = iferror(share(0), share(2)) + tip
        share(people) = 10 / people
        tip = 1
        """
      Then the working of each is:
        """
        each = iferror(share(0), share(2)) + tip = iferror(share(0), 5) + 1 = 6
          (share(0) failed, and that was hidden: Cannot divide by zero. Check the divisor.)
          tip = 1
          share(2) = 10 / people = 10 / 2 = 5
        """

    Scenario: A close call that was only compared
      Given the rules:
        """
        gap = exp(200) + 1 - exp(200)
        fee = if(gap < 1e30, 1, 0)
        """
      Then in the working of fee, the formula becomes "if(1 < 1e30, 1, …)"

    Scenario: No trial of a search is shown as its answer
      Given the rules:
        """
        price = solve(gross(x) - budget, 0, 500)
        gross(net) = net * 1.25
        budget = 100
        """
      Then in the working of price, the formula becomes "solve(gross(x) - 100, 0, 500)"

  Rule: Putting a value in never changes what the formula says

    Scenario Outline: <formula> with <value>
      Given the rules:
        """
        input a
        twice(n) = 2n
        b = <formula>
        """
      And the input a is <value>
      Then in the working of b, the formula becomes '<shown>'

      Examples:
        | formula      | value             | shown                    |
        | 2a           | 3                 | 2(3)                     |
        | a(1 + 1)     | 3                 | (3)(1 + 1)               |
        | a^2 + 1 - a  | -3                | (-3)^2 + 1 - (-3)        |
        | a + 1        | -3                | -3 + 1                   |
        | a⁴           | -3                | (-3)⁴                    |
        | 3 * a        | 1/3               | 3 * (1/3)                |
        | 2a(a)        | 3                 | 2(3)(3)                  |
        | 7 mod a      | 3                 | 7 mod 3                  |
        | twice(a)     | 3                 | twice(3)                 |
        | twice(a) + 1 | 3                 | 6 + 1                    |
        | a ?? 1       | null              | null ?? 1                |
        | a / 2        | 1e50              | 1E+50 / 2                |
        | count(a)     | {{1, {2}}, "net"} | count({{1, {…}}, "net"}) |
