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

        bulk.rules:2: No example would notice if "qty >= 50" were "qty >= 49".
          This one would. Check its discount yourself before you add it, since it comes from the rules.
          It is like the example at bulk.feature:4.
            | qty | discount |
            | 49  | 0        |

        1 scenario passed. 1 slip would go unnoticed: add 1 example.
        """
      And it ends with status 0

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
      Then what it prints includes "fees.feature:6: No example reaches, in fee, the band of lookup that starts at 100."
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
