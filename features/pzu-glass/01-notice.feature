Feature: The notice of 30 November 1985

  Background:
    Given the pzu-glass tariff
    And a private policyholder
    And commercial glazing insured for 50 000 PLZ

  @clause.pzu-glass/notice.1 @informative
  Rule: The terms and the tariff are announced
    The president of PZU, A. Adamski, announces two texts by a notice of 30 November 1985 (item
    290): the general terms for insuring panes and other glass against breakage (stłuczenie), as
    Annex 1, and their premium tariff, as Annex 2. The legal basis is art. 12 ust. 3 of the Act of
    20 September 1984 on property and personal insurance (Journal of Laws no. 45, item 242). The
    Insurance Council approved both on 7 November 1985, by resolutions 43 and 44.

    Informative: It gives the legal basis and decides no case.

  @clause.pzu-glass/notice.2
  Rule: Earlier contracts finish their period under the earlier terms
    Two texts are repealed:

    - the general terms approved by the Minister of Finance on 6 March 1963 (decision
      BP.RMU/105/63), as amended on 23 December 1967 (decision BP/RMU/6000/281/67)
    - the tariff approved by that minister on 24 June 1963 (decision BP.RMU/106/63)

    Both still govern a contract concluded before the new texts took effect, until its current
    period of insurance ends.

    Scenario: A contract from the last day of 1985 is not priced
      Given the contract is concluded on 1985-12-31
      When the premium is quoted
      Then the case is refused under clause notice.2
      And the message mentions "the earlier terms and tariff govern"

    Scenario: A private contract of 1985 is under these terms once it is renewed
      Given these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And cover starts on 1985-07-01
      And the next year's premium was paid on 1986-06-20
      And the loss happened on 1986-07-10
      When the claim is settled
      Then the indemnity is 4 000.00 PLZ
      And clause notice.2 says "ended with the year then running"

    Scenario: A loss on the last day of its old year is not settled, though the renewal is paid
      Given these damaged items:
        | category   | value |
        | commercial | 4 000 |
      And cover starts on 1985-07-01
      And the next year's premium was paid on 1986-06-20
      And the loss happened on 1986-06-30
      When the claim is settled
      Then the case is refused under clause notice.2

    Scenario: The renewal of that contract is priced by this tariff
      Given cover starts on 1985-07-01
      When the renewal is worked out
      Then the new year of cover runs from 1986-07-01 to 1987-06-30
      And the next year costs 2 250.00 PLZ

    Scenario Outline: A renewed year that starts in 1985, or an old contract that lapses, is not
      Given cover starts on <start>
      And the next year's premium was paid on <paid>
      When the renewal is worked out
      Then the case is refused under clause notice.2

      Examples:
        | start      | paid       |
        | 1984-12-31 | 1985-12-20 |
        | 1985-07-01 | 1986-07-31 |

  @clause.pzu-glass/notice.3
  Rule: The terms and the tariff take effect on 1 January 1986
    Both texts announced in ust. 1 are in force from 1 January 1986.

    Scenario: A contract from the first day of 1986 is priced
      Given the contract is concluded on 1986-01-01
      When the premium is quoted
      Then the premium is 2 250 PLZ
      And clause notice.3 says "in force from 1986-01-01"

    Scenario: A renewed year from that day is priced, and a new contract of the day before is not
      Given cover starts on 1985-01-01
      When the renewal is worked out
      Then the next year costs 2 250.00 PLZ
      Given the contract is concluded on 1985-12-31
      When the premium is quoted
      Then the case is refused under clause notice.2
