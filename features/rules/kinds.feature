Feature: A cell is read as the kind that the rules want
  Nobody has to say what kind each input is. The rules show it by what they do with it.

  Rule: What is used as text stays as it is typed

    Scenario: Telephone numbers and codes
      Given the rules:
        """
        input phone, code
        is_british = startswith(phone, "+44")
        family = left(code, 5)
        """
      Then the rules give:
        | phone      | code   | is_british | family  |
        | +441234567 | 4821e6 | true       | "4821e" |
        | 441234567  | 1.10   | false      | "1.10"  |

  Rule: A number is still refused where the rules only know words

    Scenario: 1 for Y
      Given the rules:
        """
        input member
        fee = table
          | member    | fee |
          | Y         | 0   |
          | otherwise | 5   |
        """
      And the input member is 1
      Then the rule fee is refused with "cannot be compared"

    Scenario: Among codes, digits alone are a code too
      Given the rules:
        """
        input sku
        fee = table
          | sku       | fee |
          | A100      | 0   |
          | otherwise | 5   |
        """
      And the input sku is 12345
      Then the rule fee gives 5

  Rule: What is used as a date may be written without dashes

    Scenario: A date from a bank's export
      Given the rules:
        """
        input paid
        quarter = ceil(month(paid) / 3)
        """
      And the input paid is 20250413
      Then the rule quarter gives 2

  Rule: What is used as a test may be yes or no

    Scenario: Members
      Given the rules:
        """
        input member
        fee = if(member, 0, 5)
        """
      Then the rules give:
        | member | fee |
        | Yes    | 0   |
        | no     | 5   |

  Rule: Where the uses differ, a cell means what it looks like

    Scenario: A share that is both counted and shown
      Given the rules:
        """
        input share
        amount = share * 200
        width = len(share)
        """
      And the input share is 5%
      Then the rule amount gives 10
