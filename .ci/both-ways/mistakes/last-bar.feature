Feature: A row without its last bar

  Scenario: Fails without its last bar
    Given the rules:
      """
      input qty = 1
      fee = 2
      """
    Then the rules give:
      | fee | qty
      | 2   | 999
