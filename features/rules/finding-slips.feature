@command
Feature: Would our examples notice a slip?
  Examples that pass tell us little if they would also pass with a wrong number in the rules.
  "calculator --check" makes each small slip in turn, and tells us which ones we would not have noticed.
  It ends with the status 0 if our examples pass, and 1 if any fails.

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

  Rule: A change counts as harmless only if that has been shown

    Scenario: At exactly 40 hours there is no overtime either way
      Given a file "pay.rules":
        """
        input hours, rate
        extra = if(hours > 40, (hours - 40) * rate, 0)
        """
      And a file "pay.feature":
        """
        Feature: Pay
          Scenario: Overtime
            Given the rules in "pay.rules"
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

        pay.rules:2: No checked result would change if "hours > 40" were "hours >= 40".

        1 scenario passed. No slip was found that they would miss.
        """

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
      When I run `calculator --check bulk.feature`
      Then what it prints includes 'No example would notice if "qty >= 50" were "qty >= 49".'
      And it ends with status 1

  Rule: We are told what no example has tried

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
