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
