Feature: Memory slots
  Store a result in a numbered slot, and use it later as SLOT_1, SLOT_2 and so on.

  Background:
    Given a calculator

  Rule: A slot keeps its number until another is stored in it

    Scenario: Two subtotals of a bill
      Given I have entered "3 * 4.20"
      And I have stored the result in slot 1
      And I have entered "2 * 11.75"
      When I enter "SLOT_1 + LAST"
      Then the result is 36.1

    Scenario: Storing over an older number
      Given I have entered "1"
      And I have stored the result in slot 1
      And I have entered "3"
      When I store the result in slot 1
      Then slot 1 holds 3
      And the history has 2 entries

  Rule: Slots are numbered from 0 up

    Scenario Outline: Using slot <slot>
      Given I have entered "3"
      And I have stored the result in slot <slot>
      When I add "<name>" and 5
      Then the result is 8

      Examples:
        | slot | name      |
        | 0    | SLOT_0    |
        | 9    | slot_9    |
        | 2026 | Slot_2026 |

    Scenario: Listing them in order
      Given I have entered "3"
      And I have stored the result in slot 10
      And I have stored the result in slot 2
      Then the slots in use are 2 and 10

    Scenario: A slot below zero
      Given I have entered "3"
      When I store the result in slot -1
      Then I am told "There is no slot -1"

    Scenario: A slot beyond counting
      When I enter "SLOT_99999999999"
      Then I am told "slots are numbered from 0 to 2147483647"

  Rule: Nothing is ever taken for zero

    Scenario: Looking in a slot that was never filled
      When I look in slot 7
      Then I am told "slot 7 is empty"

    Scenario: Storing before there is a result
      When I store the result in slot 1
      Then I am told "There is no last result yet"
      And the slots in use are nothing
