# language: en-US
Feature: In American English

  Scenario: Passes a date in the American order
    Given the rules:
      """
      input day
      day is a date
      next = day + 1
      """
    And the input day is 03/04/2026
    Then the rule next gives 2026-03-05
