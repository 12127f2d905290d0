Feature: Results in a program
  What a program that embeds the calculator can rely on.

  Background:
    Given a calculator

  Rule: A program can ask for its own layout

    Scenario Outline: The format <format>
      When I enter "1234567.125"
      Then the result in the format <format> is "<shown>"

      Examples:
        | format | shown        |
        | F2     | 1234567.13   |
        | N2     | 1,234,567.13 |
        | E3     | 1.235E+006   |

  Rule: The history is unlimited, unless a limit is set

    Scenario: A thousand calculations
      Given I have entered "1 + 1"
      And I have repeated the last operation 999 times
      Then the history has 1000 entries

    Scenario: Keeping only the latest two
      Given a calculator that keeps 2 history entries
      And I have entered "0"
      And I have entered "LAST + 1"
      And I have repeated the last operation 8 times
      Then the history is:
        | operation | result |
        | LAST + 1  | 8      |
        | LAST + 1  | 9      |

  Rule: A history that was handed out does not change

    Scenario: Working on while someone reads
      Given I have entered "6 * 7"
      And I have taken a copy of the history
      And I have reset the history
      When I enter "1 + 1"
      Then my copy of the history is:
        | operation | result |
        | 6 * 7     | 42     |

  Rule: A developer's operation is right in every digit too

    Scenario: Inside a developer's operation that uses the calculator itself
      Given a developer has added "add_ten"
      When I enter "add_ten(exp(300) + 1 - exp(300))"
      Then the result is 11

    Scenario: A developer's operation gets them too
      Given a calculator that shows 80 digits
      And a developer has added "square_root"
      When I perform "square_root" with 2
      Then the result is shown as "1.414213562373095048801688724209698078569671875376948073176679737990732478462107"

  Rule: The operations for choices can be performed by name

    Scenario Outline: Performing <operation> with <arguments>
      When I perform "<operation>" with <arguments>
      Then the result is <answer>

      Examples:
        | operation | arguments               | answer |
        | if        | false, 1 and 2          | 2      |
        | if        | true, 1 and 2           | 1      |
        | ifs       | false, 1, true, 2 and 3 | 2      |
        | switch    | FR, DE, 19, FR and 20   | 20     |
        | switch    | IT, DE, 19 and 0        | 0      |
        | coalesce  | 7 and 8                 | 7      |

    Scenario Outline: Performing <operation> with no match
      When I perform "<operation>" with <arguments>
      Then I am told "<why>"

      Examples:
        | operation | arguments     | why                  |
        | ifs       | false and 1   | No test of ifs holds |
        | switch    | IT, DE and 19 | No case of switch    |

  Rule: With nothing but null to choose from, there is no result

    Scenario: Performing coalesce
      When I perform "coalesce" on the results of "null" and "null"
      Then there is no result
