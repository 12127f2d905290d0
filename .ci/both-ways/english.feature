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

  Scenario Outline: Passes with blanks in a placeholder
    Given the input qty is < qty >
    Then the rule fee gives 2.5

    Examples:
      | qty |
      | 9   |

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

  Rule: Placeholders and dates

    Background:
      Given the rules:
        """
        input text = "", day = "2026-01-01"
        day is a date
        size = len(text)
        next = day + 1
        """

    Scenario Outline: Passes a value that looks like a placeholder
      Given the input text is "<text>"
      Then the rule size gives <size>

      Examples:
        | text   | size |
        | <size> | 6    |

    Scenario: Fails a date that no region settles
      Given the input day is 03/04/2026
      Then the rule next gives 2026-03-05
