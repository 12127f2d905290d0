Feature: A twenty-one dealer
  A developer has taught the calculator to deal cards, which shows that an operation can take words.

  Background:
    Given a calculator
    And the calculator deals twenty-one

  Rule: Pictures count ten, and an ace counts eleven unless that would go over 21

    Scenario Outline: Holding <cards>
      When I perform "hand" with <cards>
      Then the result is <total>

      Examples:
        | cards   | total |
        | 5, 7    | 12    |
        | 5, Q    | 15    |
        | Q, Q, A | 21    |
        | Q, A    | 21    |
        | A, A, A | 13    |

    Scenario: A card from another game
      When I perform "hand" with 5 and Joker
      Then I am told "JOKER is not a card"

  Rule: The dealer hits below 17, and stands from 17

    Scenario Outline: The dealer holds <cards>
      When I enter 'dealer(<cards>)'
      Then the result is "<play>"

      Examples:
        | cards    | play  |
        | 10, 6    | hit   |
        | 10, 7    | stand |
        | "A", 6   | stand |
        | "K", "Q" | stand |
