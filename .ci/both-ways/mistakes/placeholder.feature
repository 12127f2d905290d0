Feature: A misspelt placeholder

  Scenario Outline: Fails with a misspelt placeholder
    Given the rules:
      """
      input qty = 1
      fee = 2
      """
    And the input qty is <qyt>
    Then the rule fee gives 2

    Examples:
      | qty |
      | 1   |
