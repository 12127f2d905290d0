Feature: Whole invoices
  Rules can give a named result for each line, share money out, and build a schedule month by month.

  Rule: Curly brackets with names make a record

    Scenario: A result for each rate
      Given the rules:
        """
        taxes = {{rate: r, [tax amount]: r * 200} for r in sort(distinct({19%, 7%, 19%}))}
        amounts = taxes.[tax amount]
        """
      Then the rule amounts gives {14, 38}

  Rule: Shares add up to the total, and spare cents go to the largest remainders

    Scenario: Splitting a bill, and a refund
      Given the rules:
        """
        input total, weights
        shares = allocate(total, weights)
        """
      Then the rules give:
        | total | weights   | shares                |
        | 100   | {1, 1, 1} | {33.34, 33.33, 33.33} |
        | -0.05 | {3, 7}    | {-0.02, -0.03}        |

    Scenario: A credit note, whose lines are all negative
      Given the rules:
        """
        shares = allocate(-10, {-60, 0, -40})
        """
      Then the rule shares gives {-6, 0, -4}

  Rule: Cash flows may be listed in any order, and are valued on the earliest day

    Scenario: A bank lists the newest first
      Given the rules:
        """
        amounts = {121, -100}
        days = {"2027-01-01", "2026-01-01"}
        worth = xnpv(10%, amounts, days)
        return = xirr(amounts, days)
        """
      Then the rule worth gives 10
      And the rule return gives 21%

  Rule: Each month of a schedule may use the month before as often as it likes

    Scenario: Forty years of saving
      Given the rules:
        """
        saved = closing(480)
        closing(n) = if(n = 0, 0, with_interest(n) + 100)
        with_interest(n) = opening(n) + round(opening(n) * 0.25%, 2)
        opening(n) = closing(n - 1)
        """
      Then the rule saved gives 92,606.02
