@command
Feature: The prompt
  Started in a terminal with no formula, the command stays open and answers line by line.

  Rule: A rounded answer is marked, with its fraction if that is short

    Scenario Outline: Typing <formula>
      When I type this at the prompt of `calculator --no-state`:
        """
        <formula>
        """
      Then what it prints includes "> <answer>"
      And no file is written

      Examples:
        | formula | answer                          |
        | 1/4     | 0.25                            |
        | 1/3     | ≈ 0.33333333333333333333  (1/3) |
        | sqrt(2) | ≈ 1.4142135623730950488         |

  Rule: A mistake does not end the session

    Scenario: Trying again
      When I type this at the prompt of `calculator --no-state`:
        """
        6 *
        6 * 7
        """
      Then what it prints includes "42"
      And it ends with status 0

  Rule: The prompt remembers without being asked

    Scenario: Work is kept in the user's data folder
      When I type this at the prompt of `calculator`:
        """
        6 * 7
        """
      Then the files are data/calculator/state.db

  Rule: Answers stay in sight

    Scenario: A small window
      Given a window of 10 rows shows the prompt of `calculator --no-state`
      When the prompt takes "6*7"
      Then the window shows "42"

    Scenario: A chart that fills the window
      Given a window of 24 rows shows the prompt of `calculator --no-state`
      When the prompt takes "plot(x, 0, 50)"
      Then the window shows "50 +"

  Rule: Names are suggested while they are typed, and only a pressed Tab takes one

    Background:
      Given a window of 10 rows shows the prompt of `calculator --no-state`
      And the prompt has taken "rate = 5"

    Scenario: Taking a suggestion
      When I type "2 * rat"
      And I press Tab
      Then the window's last row is "> 2 * rate"

    Scenario Outline: Nothing is suggested <where>
      When I type "<text>"
      Then the window's last row is "> <text>"

      Examples:
        | where                | text    |
        | once no name matches | ratio   |
        | in a comment         | 1 # rat |

    Scenario: A tab in pasted text is a blank
      When I paste "r", a tab and "= 2"
      Then the window's last row is "> r = 2"

    Scenario: The Up key works after a name
      When I type "sq"
      And I press Up
      Then the window's last row is "> rate = 5"

  Rule: A line is edited as in a shell

    Background:
      Given a window of 10 rows shows the prompt of `calculator --no-state`

    Scenario: Moving and deleting by words
      When I type "100 + 200 + 300"
      And I press Alt-b, Alt-b, Alt-b, Alt-b, Alt-f, Alt-d, Alt-d and Enter
      Then the window shows "400"

    Scenario: Pasted lines wait for Enter
      When I paste these lines:
        """
        price = 6
        price * 7
        """
      Then the window's last row is "> price = 6↵price * 7"
      When I press Enter
      Then the window shows "42"

  Rule: Trouble is reported, and the prompt stays open

    Scenario: Keys that mean nothing here
      Given a window of 10 rows shows the prompt of `calculator --no-state`
      When I press Ctrl-V, Ctrl-X and Shift-Insert
      And the prompt takes "6*7"
      Then the window shows "42"

    Scenario: A drawing that cannot be written
      Given a window of 24 rows shows the prompt of `calculator --no-state --svg nowhere/chart.svg`
      When the prompt takes "plot(x, 0, 1)"
      Then the window shows "its folder does not exist"

    Scenario: Work is saved once another program lets go of the file
      Given a window of 24 rows shows the prompt of `calculator --state work.db`
      And another program is holding "work.db"
      When the prompt takes "rate = 5"
      And the other program lets go
      And the prompt takes "1"
      And I run `calculator --state work.db rate`
      Then the window shows "held by another program"
      And it prints "5"

  Rule: Resetting the history also forgets what was typed

    Scenario: A salary is not left behind
      Given a window of 10 rows shows the prompt of `calculator --state work.db`
      And the prompt has taken "84000 / 12"
      When the prompt takes "reset history"
      Then the file "work.db.lines" is empty
