@command
Feature: Files and pipes
  The command among other programs, and the files that they write.

  Rule: However a file was saved, the answers are the same

    Scenario Outline: <encoding>
      Given a file "size.calc" saved as <encoding> with <endings> line endings:
        """
        größe = 8 × 5   # in m²

        größe ÷ 4 – 1
        """
      When I run `calculator --file size.calc`
      Then it prints "9"

      Examples:
        | encoding            | endings |
        | UTF-8               | Unix    |
        | UTF-8 and a mark    | Windows |
        | UTF-16              | Windows |
        | UTF-16 and a mark   | old Mac |
        | UTF-16BE            | Unix    |
        | UTF-16BE and a mark | Windows |
        | Windows-1252        | Windows |

  Rule: Lines are answered as they come, for as long as anyone listens

    Scenario: A program that waits for each answer
      Given the only window is running `calculator`
      And the only window has answered "6 * 7" with "42"
      When I write "LAST + 1" to the only window and wait
      Then it prints "43"

    Scenario: A reader that has seen enough
      When I pipe "1 + 1" into `calculator` without end, and stop reading after one answer
      Then it prints "2"
      And it ends without complaint

    Scenario: A long run keeps its latest 10,000 entries
      When I pipe 10005 lines of "1 + 1" and then "history" into `calculator`
      Then what it prints includes "cut to the latest 10,000 of 10,005 entries"

  Rule: Lists cannot use up the computer's memory

    @launched
    Scenario Outline: <what>
      When I pipe this into `calculator`:
        """
        ten = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}
        many = 1 for a in ten for b in ten for c in ten for d in {1, 2, 3}
        twice(list, n) = if(n < 1, list, twice({list, list}, n - 1))
        <formula>
        """
      Then it complains that "<limit> limit"

      Examples:
        | what                      | formula                                                        | limit  |
        | Three loops in one        | count(a for a in many for b in many for c in many)             | memory |
        | Loops within loops        | count(((a for a in many) for b in many) for c in many)         | memory |
        | Totals within totals      | sum(sum(sum(b * c for a in many) for b in many) for c in many) | work   |
        | A list that keeps growing | twice(ten, 90)                                                 | memory |
