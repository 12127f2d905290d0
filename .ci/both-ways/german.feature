# language: de-DE
Funktionalität: Auf Deutsch

  Szenario: Passes with a decimal comma
    Angenommen the rules in "fee.rules"
    Und the input qty is 1.000
    Dann the rule fee gives 0,00 €

  Szenario: Fails with too few examples
    Angenommen the rules in "fee.rules"
    Dann the examples in this file would notice any slip

  Szenario: Fails with no steps

  Szenario: Fails with no rules
    Angenommen the input qty is 1
