@command
Feature: Picking up where you left off
  With a state file, the history, last result, slots, variables and definitions outlive the command.

  Rule: Everything comes back whole

    Scenario: The next day
      Given I have run `calculator --state work.db "rate = 2; twice(x) = x * rate; 1/3; store 1; 5; add(LAST, 10)"`
      When I run `calculator --state work.db "repeat; twice(SLOT_1 * 3)"`
      Then it prints:
        """
        25
        2
        """

    Scenario: What was removed stays removed
      Given I have run `calculator --state work.db "rate = 2; f(x) = x; 7"`
      And I have run `calculator --state work.db "forget RATE; forget f; reset history"`
      When I run `calculator --state work.db "variables; history; LAST; f(1)"`
      Then it prints "7"
      And it complains that "operation not supported"

    Scenario: A file from the first release
      Given a file "old.db" that is a state file of format 1
      When I pipe this into `calculator --state old.db`:
        """
        repeat
        SLOT_1 * 3 == 1 and SLOT_2^2 == 2 and größe == 2^100 and large
        label; gross(100); half(3)
        history
        """
      Then what it prints includes "(time)  add(LAST; 0,5)"
      And what it prints begins:
        """
        6
        true
        net
        108.25
        1.5
        (time)  add(1, 2)
        """

    Scenario: The first release's definitions mean what they meant
      Given a file "old.db" that is the first release's, with names that now mean more
      When I run `calculator --state old.db "pow(2, 3); cm(2); share(4); days = {1, 2}; cap(5)"`
      Then it prints:
        """
        5
        5.08
        48
        """
      And it complains that "can be read in two ways"

    Scenario: A file with dates, lists and a guess in it
      Given a file "work.db" that is a state file of format 2
      When I run `calculator --state work.db --json "LAST; due + 1; flat; total(shares)"`
      Then what it prints includes '"value":"1","exact":true,"earlier":[{"value":"{2026-12-31, {null}}","exact":true},{"value":"2027-01-01","exact":true},{"value":"true","exact":false}]'

  Rule: What was shown has been saved

    Scenario: The command is killed
      Given the first window is running `calculator --state work.db`
      And the first window has answered "6 * 7" with "42"
      And the first window has been killed
      When I run `calculator --state work.db LAST`
      Then it prints "42"

  Rule: Two windows on one file lose nothing of each other's

    Scenario: Working side by side
      Given the left window is running `calculator --state shared.db`
      And the right window is running `calculator --state shared.db`
      And the left window has answered "10; store 1; a(x) = x + 1" with "10"
      And the right window has answered "20; store 2; b(x) = x + 2" with "20"
      And the left window has answered "30" with "30"
      When I run `calculator --state shared.db "history; a(SLOT_1) + b(SLOT_2)"`
      Then it prints:
        """
        (time)  10            10
        (time)  a(x) = x + 1
        (time)  20            20
        (time)  b(x) = x + 2
        (time)  30            30
        33
        """

    Scenario: The later setting of a variable is the one that is kept
      Given the left window is running `calculator --state shared.db`
      And the left window has answered "rate = 1; rate" with "1"
      And I have run `calculator --state shared.db "rate = 2"`
      And the left window has answered "rate = 1; rate" with "1"
      When I run `calculator --state shared.db rate`
      Then it prints "1"

  Rule: A file that the calculator cannot vouch for is left alone

    Scenario Outline: A file that is <what>
      Given a file "state.db" that is <what>
      When I run `calculator --state state.db 1 + 1`
      Then it complains that "<why>"
      And it ends with status 2
      And the file "state.db" is untouched

      Examples:
        | what                       | why                           |
        | from a newer calculator    | from a newer calculator       |
        | another program's database | not a calculator's state file |
        | a shopping list            | not a calculator's state file |
        | cut short                  | damaged                       |
        | overwritten in the middle  | damaged                       |
