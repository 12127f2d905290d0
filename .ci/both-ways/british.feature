# language: en-GB
Feature: In British English

  Scenario: Passes a date in the British order
    Given the rules:
      """
      input day
      day is a date
      next = day + 1
      """
    And the input day is 03/04/2026
    Then the rule next gives 2026-04-04
