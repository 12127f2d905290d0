@command
Feature: Pages for people
  Anyone can ask why a total is what it is, and read the rules, without opening a rule file.

  Background:
    Given a file "tax.rules":
      """
      input net, country
      total = net + round(net * rate, 2)

      # The standard rate of VAT.
      rate = switch(country, "DE", 19%, "FR", 20%)
      """

  Rule: The working says in plain words which choice was made

    Scenario: Why 19%?
      When I run `calculator --rules tax.rules net=1,200.50 country=DE total --explain --html why.html`
      Then the page "why.html" says "total 1,428.60"
      And the page "why.html" says "rate because country is DE 19%"
      And the page "why.html" says "1200.50 + round(1200.50 * 19%, 2)"

    Scenario: A choice inside a choice
      Given a file "bulk.rules":
        """
        input qty
        discount = if(qty > 50, 10%, if(qty > 10, 5%, 0))
        """
      When I run `calculator --rules bulk.rules qty=20 --explain --html why.html`
      Then the page "why.html" says "discount because qty > 10 (qty is 20) 5%"

  Rule: Each figure on the page is the one that was used

    Scenario: A fee that depends on a rate is no rate itself
      Given a file "fee.rules":
        """
        input country
        fee = if(switch(country, "DE", 19%, "FR", 20%) > 19%, 50, 30)
        total = 100 + fee
        """
      When I run `calculator --rules fee.rules country=FR total --explain --html why.html`
      Then the page "why.html" says "100 + 50"

    Scenario: A rate that is added to an amount does not look like a share of it
      Given a file "sum.rules":
        """
        rate = 20%
        total = 100 + rate
        """
      When I run `calculator --rules sum.rules total --explain --html why.html`
      Then the page "why.html" says "100 + 0.20"

  Scenario: An amount that is worked out has its thousands marked, but not a year or a postcode
      Given a file "pay.rules":
        """
        input hired, monthly
        since = year(hired)
        yearly = 12 * monthly
        zip = 10115
        """
      When I run `calculator --rules pay.rules hired=2019-04-01 monthly=500 --explain --html why.html`
      Then the page "why.html" says "yearly 6,000"
      And the page "why.html" says "since 2019"
      And the page "why.html" says "zip 10115"

  Scenario: A tax shows each of its bands
      Given a file "income.rules":
        """
        input income
        tax = marginal(income, {0, 12570, 50270}, {0, 20%, 40%})
        """
      When I run `calculator --rules income.rules income=60000 --explain --html why.html`
      Then the page "why.html" says "12,570 50,270 37,700 20% 7,540"
      And the page "why.html" says "50,270 60,000 9,730 40% 3,892"

  Rule: The rule book has the rules, their comments, and what the check found

    Scenario: Rules with no examples yet
      When I run `calculator --check tax.rules --html book.html`
      Then the page "book.html" says "The standard rate of VAT."
      And the page "book.html" says "No example reaches the rule rate."

    Scenario: An example keeps its note
      Given a file "tax.feature":
        """
        Feature: VAT
          Scenario: At home
            Given the rules in "tax.rules"
            Then the rules give:
              | country | rate | # source  |
              | DE      | 19%  | bill 4711 |
        """
      When I run `calculator --check tax.feature --html book.html`
      Then the page "book.html" says "rate is 19% source: bill 4711"

    Scenario: Our own words are left as we wrote them
      Given a file "qty.feature":
        """
        Feature: Quantities
          Scenario: Nothing ordered
            Given the rules:
              ```
              input qty
              units = if(qty > 0, qty, refuse("Qty should be positive"))
              ```
            And the input qty is 0
            Then the rule units is refused with "Qty should be positive"
        """
      When I run `calculator --check qty.feature --html book.html`
      Then the page "book.html" says 'units is refused with "Qty should be positive"'

  Rule: A page is never written over the rules

    Scenario: Forgetting the name of the page
      When I run `calculator --check --html tax.rules`
      Then it complains that "would write over"
      And the file "tax.rules" is untouched
