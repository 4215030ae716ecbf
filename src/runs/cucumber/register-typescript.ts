import { enableTypeScript } from '../../contexts/config/typescript';

enableTypeScript();
