Feature: Loading a rule file in a program
  A rule file comes from anyone's editor, or from a stranger.

  Rule: However the file was saved, the rules are the same

    Scenario Outline: Rules in <encoding>
      Given a file "size.rules" saved as <encoding> with <endings> line endings:
        """
        größe = 8 × 5   # in m²
        label = concat("€", größe ÷ 4 – 1)
        """
      When a program loads "size.rules" and asks for all the rules
      Then the result is shown as '{größe: 40, label: "€9"}'

      Examples:
        | encoding            | endings |
        | UTF-8               | Unix    |
        | UTF-8 and a mark    | Windows |
        | UTF-16              | Windows |
        | UTF-16 and a mark   | old Mac |
        | UTF-16BE            | Unix    |
        | UTF-16BE and a mark | Windows |
        | UTF-32 and a mark   | Unix    |
        | UTF-32BE and a mark | Unix    |
        | Windows-1252        | Windows |

    Scenario Outline: A single line in <encoding>
      Given a file "one.rules" saved as <encoding> with Unix line endings:
        """
        fee = 5
        """
      When a program loads "one.rules" and asks for all the rules
      Then the result is shown as "{fee: 5}"

      Examples:
        | encoding |
        | UTF-16   |
        | UTF-16BE |

    Scenario: A single line that starts with other scripts' letters
      Given a file "one.rules" saved as UTF-16 with Unix line endings:
        """
        一 = 5
        """
      When a program loads "one.rules" and asks for all the rules
      Then the result is shown as "{一: 5}"

  Rule: A file with mistakes does not load, and the error lists them

    Scenario Outline: Two mistakes, with <endings> line endings
      Given a file "draft.rules" saved as UTF-8 with <endings> line endings:
        """
        net = 5
        total = nte + postage
        """
      When a program loads "draft.rules" and asks for all the rules
      Then the whole message is:
        """
        Line 2, column 9: "nte" is not a known name. Did you mean "net"?
        Line 2, column 15: "postage" is not a known name. Define it, or declare it as an input.
        """
      And the mistake is in the rule "total", on line 2 at column 9

      Examples:
        | endings |
        | Windows |
        | old Mac |

    Scenario: A very bad file
      Given a file "bad.rules" of 53 lines like "rule# = nobody"
      When a program loads "bad.rules" and asks for all the rules
      Then I am told "Line 50, column 10"
      And I am told "And 3 more."

  Rule: A stranger's file cannot be too large

    Scenario Outline: <what>
      Given a file "huge.rules" of <count> lines like "<line>"
      When a program loads "huge.rules" and asks for all the rules
      Then I am told "Line 1, column 1: The rule file is over the <limit>"

      Examples:
        | what           | count  | line          | limit                                |
        | Too many rules | 50001  | r# = 1        | limit of 50,000 rules and inputs     |
        | Too much text  | 400000 | rule# = 1 + 2 | length limit of 5 million characters |

    Scenario: Just within the limit
      Given a file "long.rules" of 50000 lines like "r# = 1"
      When a program loads "long.rules" and asks for all the rules
      Then the result is exact

    Scenario: Too much in the formulas
      Given a file "huge.rules" of 30000 lines like "r# = r1 + r1 + r1 + r1 + r1 + r1 + r1 + r1 + r1 + r1 + r1 + r1"
      When a program loads "huge.rules" and asks for all the rules
      Then I am told "The rule file is too much to read."

  Rule: A failure in evaluating has its place too

    Scenario: A default that fails
      Given the rules:
        """
        input net = 0
        input share = 1 / net
        total = share * 100
        """
      When I ask for all the rules
      Then I am told 'This is in the default of "share", on line 2.'
      And the mistake is in the rule "share", on line 2 at column 17

    Scenario: A result that is too small to show
      Given the rules:
        """
        net = 1
        speck = exp(-1e6)
        """
      When I ask for the rule "speck"
      Then I am told "size limit"
      And the mistake is in the rule "speck", on line 2 at column 1
