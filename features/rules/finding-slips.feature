@command
Feature: Would our examples notice a slip?
  Examples that pass tell us little if they would also pass with a wrong number in the rules.
  "calculator --check" makes each small slip in turn, and tells us which ones we would not have noticed.

  Background:
    Given a file "bulk.rules":
      """
      input qty
      discount = if(qty >= 50, 10%, 0)
      """

  Rule: Each slip that we would miss comes with an example to add

    Scenario: We never tried 49
      Given a file "bulk.feature":
        """
        Feature: Bulk discount
          Scenario: Small and large orders
            Given the rules in "bulk.rules"
            Then the rules give:
              | qty | discount |
              | 1   | 0%       |
              | 50  | 10%      |
        """
      When I run `calculator --check bulk.feature`
      Then it prints:
        """
        Slips

        Add this row to the table at bulk.feature:4, without the headings.
        The results come from the rules, so check each one yourself.

            | qty | discount |
            # bulk.rules:2: No example would notice if "qty >= 50" were "qty >= 49".
            | 49  | 0%       |

        1 scenario passed. 1 slip would go unnoticed: add 1 example.
        """
      And it ends with status 0

    Scenario: Our notes keep their column
      Given a file "bulk.feature":
        """
        Feature: Bulk discount
          Scenario Outline: An order
            Given the rules in "bulk.rules"
            And the input qty is <boxes>
            Then the rule discount gives <off>
            Examples:
              | # source | boxes | off |
              | bill 17  | 1     | 0%  |
              | bill 18  | 50    | 10% |
        """
      When I run `calculator --check bulk.feature`
      Then what it prints includes "Add this row to the table at bulk.feature:7"
      And what it prints includes "| from the rules: check | 49    | 0%  |"

    Scenario: We never tried a longer list
      Given a file "basket.feature":
        """
        Feature: Baskets
          Scenario: Two things
            Given the rules:
              ```
              input prices
              off = if(count(prices) >= 5, 3, 0)
              ```
            Then the rules give:
              | prices   | off |
              | {10, 20} | 0   |
        """
      When I run `calculator --check basket.feature`
      Then what it prints includes "| {10, 20, 10, 20, 10} | 3   |"

    Scenario: However the test and the choice are spelled
      Given a file "frost.feature":
        """
        Feature: Frost
          Scenario: A mild day
            Given the rules:
              ```
              input degrees
              surcharge = 2 × degrees ≤ -74 ? 15 : 0
              ```
            And the input degrees is 12
            Then the rule surcharge gives 0
        """
      When I run `calculator --check frost.feature --json`
      Then what it prints includes '"inputs":{"degrees":-37}'
      And what it prints includes '"2 × degrees ≤ -74 ? 14 : 0'

  Rule: A change counts as harmless only if that has been shown

    Scenario: At exactly 40 hours there is no overtime either way
      Given a file "pay.feature":
        """
        Feature: Pay
          Scenario: Overtime
            Given the rules:
              ```
              input hours, rate
              extra = if(hours > 40, (hours - 40) * rate, 0)
              ```
            Then the rules give:
              | hours | rate | extra |
              | 39.5  | 10   | 0     |
              | 40.5  | 10   | 5     |
            And the examples in this file would notice any slip
        """
      When I run `calculator --check pay.feature`
      Then it prints:
        """
        Changes that make no difference

        pay.feature:6: No checked result would change if "hours > 40" were "hours >= 40".

        1 scenario passed. No slip was found that they would miss.
        """

    Scenario: A test that neither we nor the search got past
      Given a file "draw.feature":
        """
        Feature: The prize draw
          Scenario: A ticket that loses
            Given the rules:
              ```
              input ticket
              prize = if(endswith(concat(ticket ^ 3), "777"), 100, 0)
              ```
            And the input ticket is 5
            Then the rule prize gives 0
            And the examples in this file would notice any slip
        """
      When I run `calculator --check draw.feature`
      Then what it prints includes "No example reaches this place, or takes its test the other way, so add one."
      And what it prints includes "changes are unsettled."
      And it ends with status 1

  Rule: We can make it a step of our own examples

    Scenario: Without 49 the step fails
      Given a file "bulk.feature":
        """
        Feature: Bulk discount
          Scenario: A large order
            Given the rules in "bulk.rules"
            And the input qty is 50
            Then the rule discount gives 10%
            And the examples in this file would notice any slip
        """
      When I run `calculator --check . --json`
      Then what it prints includes '"failed":[{"file":"bulk.feature","line":6,'
      And what it prints includes '"inputs":{"qty":49},"rule":"discount","gives":0,"wouldGive":0.1}'
      And it ends with status 1

  Rule: We are told what no example has tried, and what could hide a misspelling

    Scenario: A rule that nothing checks
      Given a file "bulk.feature":
        """
        Feature: Bulk discount
          Scenario: No gaps
            Given the rules in "bulk.rules"
            Then the tables have no gaps
        """
      When I run `calculator --check bulk.feature`
      Then what it prints includes "bulk.rules:2: No example reaches the rule discount."

    Scenario: A band, a field and an iferror
      Given a file "fees.feature":
        """
        Feature: Fees
          Scenario: A small order
            Given the rules:
              ```
              input order, rush
              fee = lookup(order.net, {0, 100}, {5, 0}) - (order.vocher ?? 0) + iferror(rush * 2, 0)
              ```
            And the input order.net is 20
            Then the rule fee gives 5
        """
      When I run `calculator --check fees.feature`
      Then what it prints includes 'were "lookup(order.net, {0, 101}, {5, 0})"'
      And what it prints includes 'No example supplies the field "vocher"'
      And what it prints includes 'iferror hid what may be a misspelling: The input "rush" is missing.'

  Rule: What the command cannot run never counts as passed

    Scenario: A step and an operation that our developers wrote
      Given a file "own.feature":
        """
        Feature: Our own
          Scenario: A gold customer
            Given a gold customer
        """
      And a file "own.rules":
        """
        points = loyalty(5)
        """
      When I run `calculator --check own.feature own.rules`
      Then what it prints includes 'own.feature:3: A gold customer: It was not run, since "a gold customer" is not known.'
      And what it prints includes "If it is one of your team's own operations, only dotnet test can check these rules."
      And it ends with status 2
