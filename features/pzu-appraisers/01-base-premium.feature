Feature: Scope, base premium and surcharge

  Background:
    Given the pzu-appraisers tariff

  @clause.pzu-appraisers/scope
  Rule: The tariff prices contracts concluded in 2014, 2015 and 2016
    This is Annex 1 to the agreement of 12 January 2014 on liability cover for businesses that
    belong to the associations in PFSRM. It sets the annual premium for the compulsory liability
    insurance of a property appraisal business, for contracts concluded in 2014, 2015 and 2016.

    Background:
      Given a guarantee sum of 25 000 EUR
      And a net revenue of 100 000 PLN

    Scenario Outline: A contract from the first to the last day of those years is priced
      Given the contract is concluded on <day>
      When the premium is quoted
      Then the premium is 210.00 PLN

      Examples:
        | day        |
        | 2014-01-01 |
        | 2015-06-30 |
        | 2016-12-31 |

    Scenario Outline: A contract from any other year is refused
      Given the contract is concluded on <day>
      When the premium is quoted
      Then the case is refused under clause scope

      Examples:
        | day        |
        | 2013-12-31 |
        | 2017-01-01 |

  @clause.pzu-appraisers/1
  Rule: The guarantee sum sets the base premium
    The policyholder declares a guarantee sum (suma gwarancyjna), which is the limit for one event
    and for all events together, as the złoty equivalent of an amount in euro. Its annual premium
    (składka) is:

    | Guarantee sum | Annual premium |
    | 25 000 EUR    | 210 PLN        |
    | 50 000 EUR    | 330 PLN        |
    | 75 000 EUR    | 465 PLN        |
    | 100 000 EUR   | 570 PLN        |
    | 125 000 EUR   | 630 PLN        |
    | 150 000 EUR   | 730 PLN        |
    | 175 000 EUR   | 812 PLN        |
    | 200 000 EUR   | 855 PLN        |
    | 225 000 EUR   | 945 PLN        |
    | 250 000 EUR   | 1 000 PLN      |

    Scenario Outline: Each of the ten sums has its own premium
      Given a guarantee sum of <sum> EUR
      And a net revenue of 100 000 PLN
      When the premium is quoted
      Then the base premium is <premium> PLN
      And the premium is <premium> PLN

      Examples:
        | sum     | premium  |
        | 25 000  | 210.00   |
        | 50 000  | 330.00   |
        | 75 000  | 465.00   |
        | 100 000 | 570.00   |
        | 125 000 | 630.00   |
        | 150 000 | 730.00   |
        | 175 000 | 812.00   |
        | 200 000 | 855.00   |
        | 225 000 | 945.00   |
        | 250 000 | 1 000.00 |

    Scenario Outline: A sum that is not in the table is refused, naming its neighbours
      Given a guarantee sum of <sum> EUR
      And a net revenue of 100 000 PLN
      When the premium is quoted
      Then the case is refused under clause 1
      And the message mentions "<neighbours>"

      Examples:
        | sum        | neighbours                                  |
        | 24 999     | the nearest is 25 000 EUR                   |
        | 25 001     | the nearest are 25 000 EUR and 50 000 EUR   |
        | 100 000.01 | the nearest are 100 000 EUR and 125 000 EUR |
        | 250 001    | the nearest is 250 000 EUR                  |

  @clause.pzu-appraisers/2
  Rule: Net revenue adds a surcharge
    An additional premium, a share of the base premium, depends on net revenue (przychód netto) in
    złoty:

    | Net revenue                   | Surcharge |
    | up to 500 000 PLN             | 0%        |
    | 500 001 to 1 500 000 PLN      | 15%       |
    | 1 500 001 to 3 000 000 PLN    | 25%       |
    | 3 000 001 to 5 000 000 PLN    | 35%       |
    | 5 000 001 to 10 000 000 PLN   | 50%       |
    | 10 000 001 to 25 000 000 PLN  | 65%       |
    | 25 000 001 to 50 000 000 PLN  | 80%       |
    | 50 000 001 to 100 000 000 PLN | 100%      |

    Background:
      Given a guarantee sum of 100 000 EUR

    Scenario Outline: Each band holds from its first złoty to its last
      Given a net revenue of <revenue> PLN
      When the premium is quoted
      Then the surcharge rate is <rate>
      And the revenue surcharge is <surcharge> PLN
      And the premium is <premium> PLN

      Examples:
        | revenue     | rate | surcharge | premium  |
        | 0           | 0%   | 0.00      | 570.00   |
        | 500 000     | 0%   | 0.00      | 570.00   |
        | 500 001     | 15%  | 85.50     | 655.50   |
        | 1 500 000   | 15%  | 85.50     | 655.50   |
        | 1 500 001   | 25%  | 142.50    | 712.50   |
        | 3 000 000   | 25%  | 142.50    | 712.50   |
        | 3 000 001   | 35%  | 199.50    | 769.50   |
        | 5 000 000   | 35%  | 199.50    | 769.50   |
        | 5 000 001   | 50%  | 285.00    | 855.00   |
        | 10 000 000  | 50%  | 285.00    | 855.00   |
        | 10 000 001  | 65%  | 370.50    | 940.50   |
        | 25 000 000  | 65%  | 370.50    | 940.50   |
        | 25 000 001  | 80%  | 456.00    | 1 026.00 |
        | 50 000 000  | 80%  | 456.00    | 1 026.00 |
        | 50 000 001  | 100% | 570.00    | 1 140.00 |
        | 100 000 000 | 100% | 570.00    | 1 140.00 |

    Scenario: The explanation names the band that applied
      Given a net revenue of 600 000 PLN
      When the premium is quoted
      Then clause 2 says "band 500 001 to 1 500 000"
      And clause 2 adds 85.50 PLN

    Scenario: The lowest band starts at nothing
      Given a net revenue of 1 PLN
      When the premium is quoted
      Then clause 2 says "band 0 to 500 000"
      And the surcharge rate is 0%

    Scenario: Revenue beyond the table is refused
      Given a net revenue of 100 000 000.01 PLN
      When the premium is quoted
      Then the case is refused under clause 2
      And the message mentions "ends at a net revenue of 100 000 000 PLN"
