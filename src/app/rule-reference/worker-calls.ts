export { ruleFamilies } from '../../analysis/rule-catalog';
