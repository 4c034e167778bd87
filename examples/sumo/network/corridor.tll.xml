<?xml version="1.0" encoding="UTF-8"?>
<!--
  Fixed-time signals. Each pair is coordinated for eastbound traffic at the limit.
  Yellow is t + v / (2 a + 2 g G), with t = 1 s, a = 3.05 m/s2 and the approach's speed and grade,
  rounded up to whole seconds. Two seconds of red for all follow it.
-->
<tlLogics>
  <tlLogic id="school" type="static" programID="0" offset="0">
    <phase duration="50" state="rrrGGgrrrGGg"/>
    <phase duration="4" state="rrryyyrrryyy"/>
    <phase duration="2" state="rrrrrrrrrrrr"/>
    <phase duration="28" state="GGgrrrGGgrrr"/>
    <phase duration="4" state="yyyrrryyyrrr"/>
    <phase duration="2" state="rrrrrrrrrrrr"/>
  </tlLogic>
  <tlLogic id="market" type="static" programID="0" offset="40">
    <phase duration="50" state="rrrGGgrrrGGg"/>
    <phase duration="4" state="rrryyyrrryyy"/>
    <phase duration="2" state="rrrrrrrrrrrr"/>
    <phase duration="28" state="GGgrrrGGgrrr"/>
    <phase duration="4" state="yyyrrryyyrrr"/>
    <phase duration="2" state="rrrrrrrrrrrr"/>
  </tlLogic>
  <tlLogic id="church" type="static" programID="0" offset="0">
    <phase duration="36" state="rrrGGgrrrGGg"/>
    <phase duration="4" state="rrryyyrrryyy"/>
    <phase duration="2" state="rrrrrrrrrrrr"/>
    <phase duration="12" state="GGgrrrGGgrrr"/>
    <phase duration="4" state="yyyrrryyyrrr"/>
    <phase duration="2" state="rrrrrrrrrrrr"/>
  </tlLogic>
  <tlLogic id="ringRoad" type="static" programID="0" offset="0">
    <phase duration="46" state="rrrGGGgrrrGGGg"/>
    <phase duration="4" state="rrryyyyrrryyyy"/>
    <phase duration="2" state="rrrrrrrrrrrrrr"/>
    <phase duration="32" state="GGgrrrrGGgrrrr"/>
    <phase duration="4" state="yyyrrrryyyrrrr"/>
    <phase duration="2" state="rrrrrrrrrrrrrr"/>
  </tlLogic>
  <tlLogic id="businessPark" type="static" programID="0" offset="33">
    <phase duration="46" state="rrrGGGgrrrGGGg"/>
    <phase duration="4" state="rrryyyyrrryyyy"/>
    <phase duration="2" state="rrrrrrrrrrrrrr"/>
    <phase duration="32" state="GGgrrrrGGgrrrr"/>
    <phase duration="4" state="yyyrrrryyyrrrr"/>
    <phase duration="2" state="rrrrrrrrrrrrrr"/>
  </tlLogic>
</tlLogics>
