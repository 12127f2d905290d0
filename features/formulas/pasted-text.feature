Feature: Text as people type and paste it
  A formula copied from a document or a web page works as it looks.

  Background:
    Given a calculator

  Rule: Printed signs mean what they show

    Scenario Outline: Pasting <formula>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | formula  | answer |
        | 80 × 40  | 3200   |
        | 80 ÷ 40  | 2      |
        | 5 – 2    | 3      |
        | 3² + 4²  | 25     |
        | 2³⁺¹     | 16     |
        | √16      | 4      |
        | １２＋３ | 15     |

  Rule: Long numbers may be grouped

    Scenario Outline: <number>
      When I enter "<number>"
      Then the result is 1234567

      Examples:
        | number    |
        | 1 234 567 |
        | 1'234'567 |
        | 1,234,567 |
        | 12_34_567 |

  Rule: A comma that might be a decimal mark is refused

    Scenario: Twelve thousand, or twelve and a bit?
      When I enter "12,345 * 67"
      Then I am told "Write 12.345 if the comma starts the decimals, or 12345 if it does not"
      And I am told "decimal-comma"

  Rule: Between an operation's brackets, a comma separates the arguments

    Scenario: Two arguments, not one number
      When I enter "max(1,234.5)"
      Then the result is 234.5
