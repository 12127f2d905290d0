Feature: The same under the command and under Reqnroll
  Each title says whether its scenario passes.
  Here the input qty is a count of boxes

  Background:
    Given the rules in "fee.rules"

  Scenario Outline: Passes an outline
    * the input qty is <qty>
    Then the rule fee gives <fee>

    Examples:
      | qty | fee       |
      | 9   | €2.50     |
      | 10  | about 0.0 |

  Scenario Outline: Fails an outline with a table
    Then the rules give:
      | qty   | fee | # note |
      | <qty> | 1   | wrong  |

    Examples:
      | qty |
      | 9   |

  Scenario: Passes the checks of the examples
    Then the tables have no gaps
    And the rules have no warnings
    And the examples in this file would notice any slip

  Scenario: Fails with nothing to check
    Given the input qty is 1

  Scenario: Fails with keywords in lower case
    given the input qty is 1
    then the rule fee gives 2.5

  Scenario: Fails with one keyword in lower case
    given the input member is true
    When the input qty is 1
    Then the rule fee gives 2.5

  Scenario: Fails a check under When
    When the rule fee gives 2.5

  Rule: A block of rules

    Background:
      Given the rules:
        """
        input n
        pairs = {{n: i, twice: 2i} for i in sequence(n)}
        """
      And the input n is 2

    Scenario: Passes a list of records
      Then the rule pairs gives:
        | n | twice |
        | 1 | 2     |
        | 2 | 4     |

    Scenario: Fails a refusal that does not come
      Then the rule pairs is refused with "no"
