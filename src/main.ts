import { Plugin } from 'obsidian';

export default class ShipshapePlugin extends Plugin {}
