@needs:browser
Feature: Site

  Scenario: The home page is as it was recorded
    Given the page "/" is open
    Then shapes conform to every rule in "Home.svg"
    And shape "find button" conforms to layout specification "find-button" from "Home.svg"
    And shapes conform to specifications (in file "Home.svg"):
      | Layout Artifact | Rule        |
      | search button   | find-button |
    And the layout is sound
    And the layout is sound except for "search button"
    When the page "/?banner" is open
    Then shapes are arranged as in "Home.svg"

  Scenario: Invented names and lists
    Then "borrow button" is shown 3 times
    And "every borrow button" is at least 140 by 40
    And "desk link in first navigation" is at most 140 by 40
    And "first borrow button" is left of "2nd borrow button" by 80 px
    And "first borrow button" is the same size as "last borrow button"
    And "query textbox" is aligned with "find button" on the top edge
    And "navigation" is inside "banner"
    And "main heading" is above "query textbox" by 10 to 30 px
    And "banner" is 80 px high
    And "desk link" is fully on screen
    And "desk link" is not covered
    And the text of "find button" fits
    And "query textbox" does not overlap "find button" at every width from 700 to 800 in steps of 50
    And the home page meets the suite's specifications
    When "last help link" is scrolled into view
    And "last help link" is tapped
    Then the page is at "/help"
    And "find button" is not shown

  Scenario: Acting and reading
    Given the page "/desk" is open
    When "Emma" is typed into "title"
    And the key "Enter" is pressed
    Then "status" has the text "Found Emma"
    When "correct horse" is typed into "password"
    And "A month" is chosen in "period"
    Then "period" contains the text "month"
    And "remind" is not checked
    When "remind" is tapped
    Then "remind" is checked
    And "renew" is disabled
    And "return" is enabled
    When the next dialog is accepted
    And "return" is tapped
    Then "status" has the text "Returned"
    When "hint" is hovered over
    Then "status" has the text "Ask us"
    When "book" is dragged onto "trolley"
    Then "status" has the text "On the trolley"
    When "rules" is tapped
    And the newest tab is in front
    Then the page is at "/help"

  Scenario: The same through the handles
    Then the desk can be worked from a step

  Scenario: Two clients
    Given the device is "Pixel 7" on client A
    And the colour scheme is dark on client A
    And motion is reduced on client A
    And client B is an api client
    When "Ada" signs in on client A
    And the page "/desk" is open on client A
    Then "reader" has the text "Ada" on client A
    And "reader" has the style "color: navy" on client A
    And client B is signed in as "Nobody"

  Scenario: A probe in a page
    Given the page "/map" is open
    Then "shelf" is 60 px wide

  @wrong
  Scenario: A banner pushes the page down
    Given the page "/?banner" is open
    Then shapes conform to every rule in "Home.svg"

  @wrong
  Scenario: A step fails with a page open
    Given the page "/help" is open
    Then an AppError is thrown
