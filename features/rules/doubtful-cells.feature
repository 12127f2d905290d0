Feature: Doubtful cells
  A cell such as "DE, AT" may be one name, or it may mean two countries. The rules never guess.
  If the other reading would change an answer, that case is refused, and the message says what to write.

  Rule: A case never falls through a cell that may have been meant for it

    Scenario Outline: <value> meets <cell>
      Given the rules:
        """
        input code, home = "DE"
        fee = table
          | code      | fee |
          | <cell>    | 1   |
          | otherwise | 9   |
        """
      And the input code is <value>
      Then the rule fee is refused with "<advice>"

      Examples:
        | cell       | value | advice                   |
        | DE, AT     | DE    | Write DE or AT           |
        | not DE     | FR    | Write <> DE              |
        | Any        | FR    | Write - for anything     |
        | CB2*       | CB23  | startswith               |
        | 10 or more | 12    | Write >= 10              |
        | <> home    | DE    | belongs in a heading     |
        | De         | DE    | Write it as the case has |
        | 800        | 0800  | Write it as the case has |

  Rule: A case that comes out the same either way is answered

    Scenario: A country that is in neither reading
      Given the rules:
        """
        input country
        fee = table
          | country   | fee |
          | DE, AT    | 1   |
          | otherwise | 9   |
        """
      And the input country is FR
      Then the rule fee gives 9

  Rule: A row that names the very value settles it

    Scenario: Parts with a comma in their names
      Given the rules:
        """
        input part
        price = table
          | part     | price |
          | Bolt     | 1     |
          | Bolt, M6 | 2     |
        """
      Then the rules give:
        | part     | price |
        | Bolt     | 1     |
        | Bolt, M6 | 2     |

  Rule: So do straight quotes, and a line that names the text as a value

    Scenario: Hotel stars, and a plan that is called "all"
      Given the rules:
        """
        input stars, plan
        plan is all or basic
        fee = table first
          | stars     | plan | fee |
          | "4*"      | -    | 4   |
          | -         | all  | 1   |
          | otherwise |      | 9   |
        """
      Then the rules give:
        | stars | plan  | fee |
        | 4+    | basic | 9   |

  Rule: No fallback hides the doubt

    Scenario: iferror
      Given the rules:
        """
        input country
        total = iferror(fee, 0)
        fee = table
          | country | fee |
          | DE, AT  | 1   |
        """
      And the input country is AT
      Then the rule total is refused with "can be read in two ways"
