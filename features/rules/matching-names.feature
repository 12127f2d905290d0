Feature: Matching names
  Staff, programs and spreadsheets each spell a name their own way. Letter case, spaces, underscores and hyphens do not matter.

  Rule: An input is found however the order spells it

    Scenario Outline: A first home, with the field called <field>
      Given the rules in "../../examples/stamp-duty.rules"
      When a program sends the order {"price": 295000, "<field>": true} and asks for tax
      Then the result is 0

      Examples:
        | field            |
        | first_time_buyer |
        | firstTimeBuyer   |
        | First-time buyer |

  Rule: So are a field and a column

    Scenario: The headings of a spreadsheet
      Given the rules:
        """
        input lines, vat_rate
        net_total = sum(lines.unit_price)
        vat = net_total * vat_rate
        """
      And the input Lines is:
        | Unit Price |
        | 10         |
        | 30         |
      Then the rules give:
        | VAT rate | Net total | VAT |
        | 20%      | 40        | 8   |

  Rule: The very spelling wins, and nothing is guessed

    Scenario: One field is spelled as in the rules
      Given the rules:
        """
        input unit_price
        total = unit_price
        """
      When a program sends the order {"unitPrice": 1, "unit_price": 2} and asks for total
      Then the result is 2

    Scenario: Two fields are spelled otherwise
      Given the rules:
        """
        input unit_price
        total = unit_price
        """
      When a program sends the order {"unitPrice": 1, "Unit Price": 2} and asks for total
      Then I am told '"unit_price" could be "unitPrice" or "Unit Price"'

    Scenario: The field belongs to another input
      Given the rules:
        """
        input resign, re_sign = false
        answer = re_sign
        """
      When a program sends the order {"resign": true} and asks for answer
      Then the result is false

    Scenario: The field fits two inputs
      Given the rules:
        """
        input resign = false, re_sign = false
        answer = re_sign
        """
      When a program sends the order {"Re-sign": true} and asks for answer
      Then I am told '"Re-sign" could be "resign" or "re_sign"'
