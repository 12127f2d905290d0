Feature: A step that is taken for a description

  Background:
    given the input qty is 5
    Given the rules:
      """
      input qty = 1
      fee = 2
      """

  Scenario: Fails with a keyword in lower case
    Then the rule fee gives 2
