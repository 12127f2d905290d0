@command
Feature: Scripts
  The command reads one calculation a line, from a file or from another program.

  Rule: Each result is printed on a line; all else is silent

    @launched
    Scenario: A bill
      When I pipe this into `calculator`:
        """
        # Lunch
        3 * 4.20
        store 1

        tip = 10%
        2 * 11.75   # the mains
        (SLOT_1 + LAST) * (1 + tip)
        """
      Then it prints:
        """
        12.6
        23.5
        39.71
        """
      And no file is written

    Scenario: Looking at what is remembered
      When I pipe this into `calculator`:
        """
        rate = 5; old = 1; forget old
        add(1, 2); store 10; repeat
        slots; variables; history
        reset history; history
        quit
        1 + 1
        """
      Then it prints:
        """
        3
        3
        SLOT_10  3
        rate  5
        (time)  rate = 5
        (time)  old = 1
        (time)  add(1, 2)  3
        (time)  add(1, 2)  3
        """

    Scenario Outline: The example <script>
      Given the example script "<script>"
      When I run `calculator --file <script>`
      Then what it prints includes "<figure>"
      And it ends without complaint

      Examples:
        | script           | figure   |
        | loan.calc        | 1389.58  |
        | shared-bill.calc | 140.97   |
        | savings.calc     | 27948.28 |

  Rule: A script stops at its first mistake, unless told to keep going

    Background:
      Given a file "sums.calc":
        """
        1 + 1
        5; 6 / 0
        LAST * 2
        """

    Scenario: Stopping, because LAST would be stale
      When I run `calculator --file sums.calc`
      Then it prints:
        """
        2
        5
        """
      And it complains:
        """
        sums.calc:2:6: error: Cannot divide by zero. Check the divisor.
          5; 6 / 0
               ^
        """
      And it ends with status 1

    Scenario: Keeping going
      When I run `calculator --file sums.calc --keep-going`
      Then what it prints includes "10"
      And it ends with status 1
